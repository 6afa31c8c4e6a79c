/**
 */
package org.runoff.model.internal.study;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Bootstrap Row</b></em>'.
 * <!-- end-user-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.runoff.model.internal.study.BootstrapRow#getMean <em>Mean</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.BootstrapRow#getUndefined <em>Undefined</em>}</li>
 * </ul>
 *
 * @see org.runoff.model.internal.study.StudyPackage#getBootstrapRow()
 * @generated
 */
public class BootstrapRow extends PredictiveRow
{
	/**
	 * The default value of the '{@link #getMean() <em>Mean</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMean()
	 * @generated
	 * @ordered
	 */
	protected static final double MEAN_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getMean() <em>Mean</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMean()
	 * @generated
	 * @ordered
	 */
	protected double mean = MEAN_EDEFAULT;

	/**
	 * The default value of the '{@link #getUndefined() <em>Undefined</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUndefined()
	 * @generated
	 * @ordered
	 */
	protected static final int UNDEFINED_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getUndefined() <em>Undefined</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUndefined()
	 * @generated
	 * @ordered
	 */
	protected int undefined = UNDEFINED_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected BootstrapRow()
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
		return StudyPackage.Literals.BOOTSTRAP_ROW;
	}

	/**
	 * Returns the value of the '<em><b>Mean</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Mean</em>' attribute.
	 * @see #setMean(double)
	 * @see org.runoff.model.internal.study.StudyPackage#getBootstrapRow_Mean()
	 * @generated
	 */
	public double getMean()
	{
		return mean;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.BootstrapRow#getMean <em>Mean</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newMean the new value of the '<em>Mean</em>' attribute.
	 * @see #getMean()
	 * @generated
	 */
	public void setMean(double newMean)
	{
		double oldMean = mean;
		mean = newMean;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.BOOTSTRAP_ROW__MEAN, oldMean, mean));
	}

	/**
	 * Returns the value of the '<em><b>Undefined</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The repetitions that gave no value for this row.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Undefined</em>' attribute.
	 * @see #setUndefined(int)
	 * @see org.runoff.model.internal.study.StudyPackage#getBootstrapRow_Undefined()
	 * @generated
	 */
	public int getUndefined()
	{
		return undefined;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.BootstrapRow#getUndefined <em>Undefined</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newUndefined the new value of the '<em>Undefined</em>' attribute.
	 * @see #getUndefined()
	 * @generated
	 */
	public void setUndefined(int newUndefined)
	{
		int oldUndefined = undefined;
		undefined = newUndefined;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.BOOTSTRAP_ROW__UNDEFINED, oldUndefined, undefined));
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
			case StudyPackage.BOOTSTRAP_ROW__MEAN:
				return getMean();
			case StudyPackage.BOOTSTRAP_ROW__UNDEFINED:
				return getUndefined();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue)
	{
		switch (featureID)
		{
			case StudyPackage.BOOTSTRAP_ROW__MEAN:
				setMean((Double)newValue);
				return;
			case StudyPackage.BOOTSTRAP_ROW__UNDEFINED:
				setUndefined((Integer)newValue);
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
			case StudyPackage.BOOTSTRAP_ROW__MEAN:
				setMean(MEAN_EDEFAULT);
				return;
			case StudyPackage.BOOTSTRAP_ROW__UNDEFINED:
				setUndefined(UNDEFINED_EDEFAULT);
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
			case StudyPackage.BOOTSTRAP_ROW__MEAN:
				return mean != MEAN_EDEFAULT;
			case StudyPackage.BOOTSTRAP_ROW__UNDEFINED:
				return undefined != UNDEFINED_EDEFAULT;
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
		result.append(" (mean: ");
		result.append(mean);
		result.append(", undefined: ");
		result.append(undefined);
		result.append(')');
		return result.toString();
	}

} // BootstrapRow
