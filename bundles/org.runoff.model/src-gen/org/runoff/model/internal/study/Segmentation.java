/**
 */
package org.runoff.model.internal.study;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EDataTypeEList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Segmentation</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Splits the claims by the values in one or several columns. With no column there is one segment.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.runoff.model.internal.study.Segmentation#getMode <em>Mode</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.Segmentation#getColumns <em>Columns</em>}</li>
 * </ul>
 *
 * @see org.runoff.model.internal.study.StudyPackage#getSegmentation()
 * @generated
 */
public class Segmentation extends MinimalEObjectImpl.Container implements EObject
{
	/**
	 * The default value of the '{@link #getMode() <em>Mode</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMode()
	 * @generated
	 * @ordered
	 */
	protected static final SegmentationMode MODE_EDEFAULT = SegmentationMode.FULL;

	/**
	 * The cached value of the '{@link #getMode() <em>Mode</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMode()
	 * @generated
	 * @ordered
	 */
	protected SegmentationMode mode = MODE_EDEFAULT;

	/**
	 * The cached value of the '{@link #getColumns() <em>Columns</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getColumns()
	 * @generated
	 * @ordered
	 */
	protected EList<String> columns;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected Segmentation()
	{
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass()
	{
		return StudyPackage.Literals.SEGMENTATION;
	}

	/**
	 * Returns the value of the '<em><b>Mode</b></em>' attribute.
	 * The default value is <code>"full"</code>.
	 * The literals are from the enumeration {@link org.runoff.model.internal.study.SegmentationMode}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Mode</em>' attribute.
	 * @see org.runoff.model.internal.study.SegmentationMode
	 * @see #setMode(SegmentationMode)
	 * @see org.runoff.model.internal.study.StudyPackage#getSegmentation_Mode()
	 * @generated
	 */
	public SegmentationMode getMode()
	{
		return mode;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.Segmentation#getMode <em>Mode</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newMode the new value of the '<em>Mode</em>' attribute.
	 * @see org.runoff.model.internal.study.SegmentationMode
	 * @see #getMode()
	 * @generated
	 */
	public void setMode(SegmentationMode newMode)
	{
		SegmentationMode oldMode = mode;
		mode = newMode == null ? MODE_EDEFAULT : newMode;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.SEGMENTATION__MODE, oldMode, mode));
	}

	/**
	 * Returns the value of the '<em><b>Columns</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.String}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Columns</em>' attribute list.
	 * @see org.runoff.model.internal.study.StudyPackage#getSegmentation_Columns()
	 * @generated
	 */
	public EList<String> getColumns()
	{
		if (columns == null)
		{
			columns = new EDataTypeEList<String>(String.class, this, StudyPackage.SEGMENTATION__COLUMNS);
		}
		return columns;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType)
	{
		switch (featureID)
		{
			case StudyPackage.SEGMENTATION__MODE:
				return getMode();
			case StudyPackage.SEGMENTATION__COLUMNS:
				return getColumns();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue)
	{
		switch (featureID)
		{
			case StudyPackage.SEGMENTATION__MODE:
				setMode((SegmentationMode)newValue);
				return;
			case StudyPackage.SEGMENTATION__COLUMNS:
				getColumns().clear();
				getColumns().addAll((Collection<? extends String>)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID)
	{
		switch (featureID)
		{
			case StudyPackage.SEGMENTATION__MODE:
				setMode(MODE_EDEFAULT);
				return;
			case StudyPackage.SEGMENTATION__COLUMNS:
				getColumns().clear();
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID)
	{
		switch (featureID)
		{
			case StudyPackage.SEGMENTATION__MODE:
				return mode != MODE_EDEFAULT;
			case StudyPackage.SEGMENTATION__COLUMNS:
				return columns != null && !columns.isEmpty();
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString()
	{
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (mode: ");
		result.append(mode);
		result.append(", columns: ");
		result.append(columns);
		result.append(')');
		return result.toString();
	}

} // Segmentation
