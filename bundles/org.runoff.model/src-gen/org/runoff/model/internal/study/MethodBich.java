/**
 */
package org.runoff.model.internal.study;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Method Bich</b></em>'.
 * <!-- end-user-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.runoff.model.internal.study.MethodBich#getBiasVerdict <em>Bias Verdict</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.MethodBich#getRows <em>Rows</em>}</li>
 * </ul>
 *
 * @see org.runoff.model.internal.study.StudyPackage#getMethodBich()
 * @generated
 */
public class MethodBich extends MethodResult
{
	/**
	 * The default value of the '{@link #getBiasVerdict() <em>Bias Verdict</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBiasVerdict()
	 * @generated
	 * @ordered
	 */
	protected static final String BIAS_VERDICT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getBiasVerdict() <em>Bias Verdict</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBiasVerdict()
	 * @generated
	 * @ordered
	 */
	protected String biasVerdict = BIAS_VERDICT_EDEFAULT;

	/**
	 * The cached value of the '{@link #getRows() <em>Rows</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRows()
	 * @generated
	 * @ordered
	 */
	protected EList<BichRow> rows;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected MethodBich()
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
		return StudyPackage.Literals.METHOD_BICH;
	}

	/**
	 * Returns the value of the '<em><b>Bias Verdict</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The test of H0, in words.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Bias Verdict</em>' attribute.
	 * @see #setBiasVerdict(String)
	 * @see org.runoff.model.internal.study.StudyPackage#getMethodBich_BiasVerdict()
	 * @generated
	 */
	public String getBiasVerdict()
	{
		return biasVerdict;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.MethodBich#getBiasVerdict <em>Bias Verdict</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newBiasVerdict the new value of the '<em>Bias Verdict</em>' attribute.
	 * @see #getBiasVerdict()
	 * @generated
	 */
	public void setBiasVerdict(String newBiasVerdict)
	{
		String oldBiasVerdict = biasVerdict;
		biasVerdict = newBiasVerdict;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.METHOD_BICH__BIAS_VERDICT, oldBiasVerdict, biasVerdict));
	}

	/**
	 * Returns the value of the '<em><b>Rows</b></em>' containment reference list.
	 * The list contents are of type {@link org.runoff.model.internal.study.BichRow}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Rows</em>' containment reference list.
	 * @see org.runoff.model.internal.study.StudyPackage#getMethodBich_Rows()
	 * @generated
	 */
	public EList<BichRow> getRows()
	{
		if (rows == null)
		{
			rows = new EObjectContainmentEList<BichRow>(BichRow.class, this, StudyPackage.METHOD_BICH__ROWS);
		}
		return rows;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs)
	{
		switch (featureID)
		{
			case StudyPackage.METHOD_BICH__ROWS:
				return ((InternalEList<?>)getRows()).basicRemove(otherEnd, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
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
			case StudyPackage.METHOD_BICH__BIAS_VERDICT:
				return getBiasVerdict();
			case StudyPackage.METHOD_BICH__ROWS:
				return getRows();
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
			case StudyPackage.METHOD_BICH__BIAS_VERDICT:
				setBiasVerdict((String)newValue);
				return;
			case StudyPackage.METHOD_BICH__ROWS:
				getRows().clear();
				getRows().addAll((Collection<? extends BichRow>)newValue);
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
			case StudyPackage.METHOD_BICH__BIAS_VERDICT:
				setBiasVerdict(BIAS_VERDICT_EDEFAULT);
				return;
			case StudyPackage.METHOD_BICH__ROWS:
				getRows().clear();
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
			case StudyPackage.METHOD_BICH__BIAS_VERDICT:
				return BIAS_VERDICT_EDEFAULT == null ? biasVerdict != null : !BIAS_VERDICT_EDEFAULT.equals(biasVerdict);
			case StudyPackage.METHOD_BICH__ROWS:
				return rows != null && !rows.isEmpty();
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
		result.append(" (biasVerdict: ");
		result.append(biasVerdict);
		result.append(')');
		return result.toString();
	}

} // MethodBich
